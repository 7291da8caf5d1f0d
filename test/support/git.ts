import {execFileSync} from 'node:child_process'

export function git(cwd, ...args) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false']
  return execFileSync('git', [...identity, ...args], {cwd, encoding: 'utf8', stdio: 'pipe'})
}

export function commitAll(root) {
  git(root, 'init', '-q', '--initial-branch=main')
  git(root, 'add', '-A')
  git(root, 'commit', '-qm', 'Change')
}
