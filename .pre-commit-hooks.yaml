- id: aix-validate
  name: aix validate
  description: Checks skills, commands, agents, MCP servers and Claude Code plugins.
  entry: aix validate
  language: node
  # A deleted script or a renamed reference can break a file that the commit does not touch.
  pass_filenames: false
  always_run: true
  # Without this, it would run again at every stage that is installed, such as commit-msg.
  stages: [pre-commit, pre-merge-commit, manual]
  minimum_pre_commit_version: 3.2.0
