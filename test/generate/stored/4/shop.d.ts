declare class Orders {
  private key;
  list(): void;
}
export declare class Shop {
  orders: Orders;
}
export declare namespace Shop {
  export { Orders };
}
export interface Job {
  id: number;
  result: Promise<string>;
}
export {};
