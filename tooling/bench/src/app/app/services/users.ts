export class Users {
  create<Fields extends object>(fields: Fields): Fields & { id: number } {
    return { id: 1, ...fields };
  }
}
