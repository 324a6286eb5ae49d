interface SignalOutline {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** `AbortSignal` where the compiler's libraries declare it, else its outline. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer T } }
  ? T
  : SignalOutline;
