import {expect, test} from 'vitest'
import {assertOwnPage} from './guards.ts'

const proxy = 'https://dev.example.com'
const ask =
  (host, origin, origins, site = 'same-origin') =>
  () =>
    assertOwnPage({method: 'POST', headers: {host, origin, 'sec-fetch-site': site}}, undefined, origins)

test.each([
  ['Host', 'localhost:8080', proxy],
  ['Origin', 'dev.example.com', 'http://localhost:8080'],
  ['neither', 'dev.example.com', proxy]
])('a proxy that rewrites %s works by the setting, which the refusal names', (_, host, origin) => {
  expect(ask(host, origin, [])).toThrow(/allowedOrigins/)
  expect(ask(host, origin, [proxy])).not.toThrow()
  expect(ask(host, origin, [proxy], 'cross-site')).toThrow()
})

test('the setting opens the routes to no other origin or host', () => {
  expect(ask('localhost:8080', 'https://other.example.com', [proxy])).toThrow()
  expect(ask('dev.example.com', 'https://other.example.com', [proxy])).toThrow()
  expect(ask('other.example.com', proxy, [proxy])).toThrow()
})
