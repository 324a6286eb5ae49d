// Signatures as a reader needs them: the real ones, without the types that only track refinements.
import ts from 'typescript';

/** What each such type comes to for an exact guard, from its own arguments. */
const PLAIN_FORMS: Record<string, (...types: string[]) => string> = {
  AnyGuard: () => 'Guard<unknown>',
  GuardArgument: (type) => `Guard<${type}>`,
  ObjectPredicate: () => 'Refinement<object>',
  Holding: (_, type) => `Guard<${type}>`,
  Through: (_, type) => `Guard<${type}>`,
  Like: (_, type) => `Guard<${type}>`,
  OptionalThrough: (_, type) => `OptionalGuard<${type}>`,
  ObjectGuard: (type) => `Guard<${type}>`,
  ObjectRefinement: (type) => `Refinement<${type}>`,
  Rebuilt: (_, __, type) => `Derivable<${type}>`,
  ShapeArgument: () => 'Shape',
  ShapeFor: (type) => `ShapeOf<${type}>`,
  StepArgument: (input) => `PipeStep<${input}>`,
  Settled: (type) => type,
  ListedOrAll: (keys) => keys,
};

/** Members of a union or an intersection that are there only to steer the compiler. */
const STEERING =
  /^((RuleContext|ShapeWithoutType|WithoutRules|SuitsRules|Ruled|SetAmongMaps)\b|G$|More$|\((G extends|\[OneObject))/;

/** In `T & Infer<G>`, this says `T` again, for a guard whose own type is a type parameter. */
const RESTATED = /^Infer<\w+>$/;

/** A condition that holds when no part of a guard is a refinement. */
const IS_EXACT = /\b(UnsureOf|MarkNames|KeysRefinedBy)</;

/** An overload that is there only for the other branch of an `if`. */
const NARROWING_ONLY = /\b(Resolved|Undecidable)</;

/** More overloads than this differ only in how many arguments they take. */
const MOST_OVERLOADS = 4;

function textOf(node: ts.Node): string {
  if (ts.isTypeReferenceNode(node)) {
    const plain = PLAIN_FORMS[node.typeName.getText()];
    if (plain) return plain(...(node.typeArguments ?? []).map(textOf));
  }
  if (ts.isIntersectionTypeNode(node) || ts.isUnionTypeNode(node)) {
    const members = node.types.filter(
      (member) =>
        !STEERING.test(member.getText()) &&
        !(ts.isIntersectionTypeNode(node) && RESTATED.test(member.getText())),
    );
    return (members.length ? members : node.types.slice(0, 1))
      .map(textOf)
      .join(ts.isUnionTypeNode(node) ? ' | ' : ' & ');
  }
  if (ts.isConditionalTypeNode(node)) {
    if (IS_EXACT.test(node.checkType.getText())) return textOf(node.trueType);
    if (node.extendsType.getText().includes("'~optional'")) return textOf(node.falseType);
  }
  if (node.getText() === "{ readonly '~convert': unknown }") return 'Converter<unknown>';
  if (ts.isPropertySignature(node) && node.name.getText().startsWith("'~")) return '';
  // Going by tokens leaves the comments out.
  const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
  return children.length ? children.map(textOf).join(' ') : node.getText();
}

function functionText({ name, typeParameters, parameters, type }: ts.FunctionDeclaration): string {
  const list = parameters.map((parameter) => {
    const label = ts.isIdentifier(parameter.name) ? parameter.name.text : 'options';
    const mark = parameter.questionToken || parameter.initializer ? '?' : '';
    const rest = parameter.dotDotDotToken ? '...' : '';
    return `${rest}${label}${mark}: ${parameter.type ? textOf(parameter.type) : typeOfDefault(parameter)}`;
  });
  const call = `(${list.join(', ')}): ${textOf(type!)}`;
  const constraints = typeParameters?.map(({ constraint }) => constraint && textOf(constraint));
  const used = (typeParameters ?? []).flatMap(({ name: { text } }, index) => {
    if (!new RegExp(`\\b${text}\\b`).test(`${call} ${constraints!.join()}`)) return [];
    return constraints![index] ? `${text} extends ${constraints![index]}` : text;
  });
  return `function ${name!.text}${used.length ? `<${used.join(', ')}>` : ''}${call};`;
}

function typeOfDefault({ initializer, name }: ts.ParameterDeclaration): string {
  if (initializer && ts.isStringLiteral(initializer)) return 'string';
  if (initializer && ts.isNumericLiteral(initializer)) return 'number';
  throw new Error(`The reference needs a type on the parameter ${name.getText()}`);
}

/** The signatures of a function or a constant, from all the statements that declare it. */
export function signatureOf(statements: readonly ts.Statement[]): string {
  const [first] = statements;
  if (first && ts.isVariableStatement(first)) {
    const { name, type } = first.declarationList.declarations[0]!;
    return `const ${name.getText()}: ${textOf(type!)};`;
  }
  if (first && ts.isClassDeclaration(first)) {
    const members = first.members.map((member) =>
      ts.isConstructorDeclaration(member)
        ? `constructor(${member.parameters.map(textOf).join(', ')});`
        : textOf(member).replace('declare ', ''),
    );
    return `class ${first.name!.text} ${first.heritageClauses?.map(textOf).join(' ') ?? ''} { ${members.join(' ')} }`;
  }
  const functions = statements.filter(ts.isFunctionDeclaration);
  const overloads = functions.length > 1 ? functions.slice(0, -1) : functions;
  const shown = overloads.filter((overload) => !NARROWING_ONLY.test(overload.getText()));
  return [
    ...new Set(shown.slice(0, shown.length > MOST_OVERLOADS ? 2 : undefined).map(functionText)),
  ].join('\n');
}
