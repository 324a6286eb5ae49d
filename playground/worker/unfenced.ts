/** Pasted text with no byte-order mark and no Markdown fence around it. Lines keep their numbers. */
export const unfenced = (text: string): string =>
  text.replace(/^\uFEFF/, '').replace(/^(\s*)```.*(\n[^]*\n)[ \t]*```\s*$/, '$1$2');
