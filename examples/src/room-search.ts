export class RoomSearch {
  private readonly wishes: string[] = [];

  with(wish: string) {
    if (wish === "") return;
    this.wishes.push(wish);
    return this;
  }

  toQuery(): string {
    return this.wishes.join("&");
  }
}
