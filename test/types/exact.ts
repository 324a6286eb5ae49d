type Same<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `typeOf(x).is<T>()` compiles only when the type of `x` is exactly `T`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [Actual, Expected]): void;
};

export declare function a<T>(): T;

/** The value that a guard proves. */
export declare function proved<T>(guard: (value: unknown) => value is T): T;
