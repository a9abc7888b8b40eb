export interface Dialect {
  readonly name: string;
}
