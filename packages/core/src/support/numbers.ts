/** A whole number as in `12,345`. `toLocaleString` would first load Intl's data, which takes 15 ms. */
export function withCommas(amount: number): string {
  return String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',')
}
