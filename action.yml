name: aix
description: Validate skills, commands, agents, MCP servers and Claude Code plugins, or install them pinned.
branding:
  icon: check-circle
  color: purple
inputs:
  mode:
    description: '`validate`, `sync`, `check` (drift) or `update`.'
    default: validate
  path:
    description: The path to validate, or the project to install into.
    default: .
  fail-on:
    description: 'The lowest severity that fails the step: `error`, `warning` or `never`. In `check` mode, only `never` has an effect.'
    default: error
  platforms:
    description: The assistants to check or install for. By default, those in `aix.yaml`.
  only-new:
    description: Report, and fail on, only the findings that are new since the base commit.
    default: 'false'
  comment:
    description: 'Post one pull request comment, and keep it up to date. Needs `pull-requests: write`.'
    default: 'false'
  sarif-file:
    description: A file to write all findings to as SARIF, even with `only-new`.
  repos:
    description: In `sync` mode, lines of `name=url` or `name=url#ref`, added to or updated in `aix.yaml`.
  install:
    description: In `sync` mode, lines such as `skill company-tools:code-review`, added to `aix.yaml`.
  frozen:
    description: In `sync` mode, fail if the lock is missing or disagrees with `aix.yaml`. By default `true`, unless `repos` or `install` is set.
  verify:
    description: In `check` mode, also rebuild from the pinned commits, which catches a lock that was edited along with its files.
    default: 'false'
  pull-request:
    description: 'In `update` mode, open or refresh one pull request. Needs `contents: write` and `pull-requests: write`.'
    default: 'false'
  branch:
    description: The branch of that pull request. By default `aix/update`, followed by the base branch if that is not the default one, and by the project's folder if that is not the root.
  repository:
    description: The `owner/name` to open that pull request in, if you checked out a different repository from the workflow's.
  dry-run:
    description: Plan only. Nothing is installed, pushed or posted.
    default: 'false'
  token:
    description: For the GitHub API, and for fetching from and pushing to this repository.
    default: ${{ github.token }}
  git-token:
    description: For private sources. It is sent only to the host of `GITHUB_SERVER_URL`. By default, `token`.
outputs:
  errors:
    description: The number of errors. In `check` mode, the number of drifted files and entries.
  warnings:
    description: The number of warnings.
  report:
    description: The path of the JSON report.
  changed:
    description: '`true` if `sync` or `update` changed a file or would have, or if `check` found drift.'
  pull-request-url:
    description: The update pull request, if one is open.
runs:
  using: node24
  main: dist/action/index.js
