/** Whether this is `npm run test:quick`. */
export const isQuick = import.meta.env?.MODE === 'quick';

/** A number of random cases, or a count that grows with them. The quick run takes a tenth. */
export const scaled = (count) => (isQuick ? Math.ceil(count / 10) : count);
