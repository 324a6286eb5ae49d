/**
 * `count` stamps of a function. The build replaces each call with an array in which the function's
 * source stands that many times, so the count has to be a literal, and the function written in place.
 */
export declare function stamp<F>(count: number, original: F): F[];
