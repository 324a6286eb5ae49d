/** What a word for yes or no means. Any other text gives `undefined`. */
export function booleanOf(text: string): boolean | undefined {
  if (text === 'true' || text === 'false') return text === 'true';
  const word = text.trim();
  return (
    /^(?:true|yes|on|1)$/i.test(word) || (/^(?:false|no|off|0)$/i.test(word) ? false : undefined)
  );
}
