export class Shop {
  orders = { list() {} };
}
