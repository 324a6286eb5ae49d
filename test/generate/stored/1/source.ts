export interface Order {
  /** @pattern ^o- */
  id: string;
  span: [...number[], boolean];
  tags: Set<string>;
  note: string | undefined;
  parent?: Order;
  [extension: `x-${string}`]: string;
}

export interface Page<T> {
  items: T[];
}
