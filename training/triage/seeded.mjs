/** Gives the same numbers from 0 to 1 in every run. */
export function seeded(seed = 20_261) {
  let state = seed
  return () => {
    state = (state * 48_271) % 2_147_483_647
    return state / 2_147_483_647
  }
}
