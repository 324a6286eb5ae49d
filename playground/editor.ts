import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import {
  javascriptLanguage,
  localCompletionSource,
  typescriptLanguage,
} from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { Compartment, EditorState, Prec, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';
import { completeLibrary } from './completion.js';

interface Editor {
  text(): string;
  /** Undo stops here, or it could bring a link's code back into a page that runs what it holds. */
  load(text: string): void;
  /** Marks the text as faulty or sound, and the line of the fault if there is one. */
  mark(isFaulty: boolean, line?: number): void;
}

export const TYPESCRIPT: Extension = [
  typescriptLanguage,
  autocompletion({ override: [completeLibrary, localCompletionSource], icons: false }),
];

export const JSON_TEXT: Extension = javascriptLanguage.configure({ top: 'SingleExpression' });

/** The colours are in the style sheet, for light and for dark. */
const highlighter = tagHighlighter([
  { tag: tags.keyword, class: 'keyword' },
  { tag: [tags.string, tags.regexp], class: 'string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'constant' },
  { tag: tags.comment, class: 'comment' },
  { tag: [tags.typeName, tags.className], class: 'type' },
  { tag: tags.function(tags.variableName), class: 'call' },
]);

const faultyLine = Decoration.line({ class: 'faulty' });

/** An editor in the element `${id}-editor`, whose label and hint are `${id}-label` and `${id}-hint`. */
export function createEditor(
  id: string,
  language: Extension,
  { onEdit, onRun }: { onEdit(): void; onRun(): void },
): Editor {
  const marks = new Compartment();
  const validity = (isFaulty: boolean): Extension =>
    EditorView.contentAttributes.of({ 'aria-invalid': String(isFaulty) });
  function run(): boolean {
    onRun();
    return true;
  }
  // Tab is not bound, so that it moves on as it does everywhere else.
  const extensions = [
    Prec.highest(keymap.of([{ key: 'Mod-Enter', run }])),
    keymap.of(closeBracketsKeymap),
    minimalSetup,
    language,
    lineNumbers(),
    closeBrackets(),
    bracketMatching(),
    indentOnInput(),
    syntaxHighlighting(highlighter),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({
      id,
      'aria-labelledby': `${id}-label`,
      'aria-describedby': `${id}-hint`,
    }),
    marks.of(validity(false)),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
  ];
  const view = new EditorView({ parent: document.getElementById(`${id}-editor`)!, extensions });
  document.getElementById(`${id}-label`)!.addEventListener('click', () => view.focus());

  return {
    text: () => view.state.doc.toString(),
    load: (doc) => view.setState(EditorState.create({ doc, extensions })),
    mark(isFaulty, line) {
      const { doc } = view.state;
      const lines =
        isFaulty && line && line <= doc.lines ? [faultyLine.range(doc.line(line).from)] : [];
      // The mark's place is only right for this text.
      const decorations = EditorView.decorations.of(({ state }) =>
        Decoration.set(state.doc === doc ? lines : []),
      );
      view.dispatch({ effects: marks.reconfigure([validity(isFaulty), decorations]) });
    },
  };
}
