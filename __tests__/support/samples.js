export const ALL_PLATFORMS = 'claude, opencode, gemini, codex, copilot, cursor';
export const EVERYTHING = ['skills', 'commands', 'agents', 'mcp']
  .map((list) => `${list}: ["tools:*"]`)
  .join('\n');

export const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

export function markdown(frontmatter, body = 'Do the work.') {
  return `---\n${frontmatter}\n---\n${body}\n`;
}

export function skill(name, body = `The steps of ${name}.`, more = '') {
  return {
    [`skills/${name}/SKILL.md`]: markdown(
      `name: ${name}\ndescription: Does ${name}.${more && `\n${more}`}`,
      body,
    ),
  };
}

/** Its frontmatter has an unclosed quote, for which there is no safe fix. */
export function brokenSkill(name) {
  return { [`skills/${name}/SKILL.md`]: markdown(`name: ${name}\ndescription: "Never closed`) };
}

export function command(name, body = `Run ${name}.`, more = '') {
  return { [`commands/${name}.md`]: markdown(`description: Runs ${name}.${more && `\n${more}`}`, body) };
}

export function agent(name, more = '') {
  return {
    [`agents/${name}.md`]: markdown(
      `name: ${name}\ndescription: Acts as ${name}.${more && `\n${more}`}`,
      `You are ${name}.`,
    ),
  };
}

export function server(name, definition = { command: `${name}-mcp` }) {
  return { [`mcp/${name}.json`]: json({ name, ...definition }) };
}

export function under(directory, files) {
  return Object.fromEntries(
    Object.entries(files).map(([file, content]) => [`${directory}/${file}`, content]),
  );
}

export function plugin(name, files = {}, manifest = {}) {
  return { '.claude-plugin/plugin.json': json({ name, ...manifest }), ...files };
}

export function marketplace(plugins, more = {}) {
  return {
    '.claude-plugin/marketplace.json': json({ name: 'team', owner: { name: 'Team' }, plugins, ...more }),
  };
}

export function many(count, make) {
  return Object.assign(
    {},
    ...Array.from({ length: count }, (_, index) => make(`n${String(index).padStart(3, '0')}`)),
  );
}

/** Put together here, so that no scanner takes this file for a leak. */
export const FAKE_TOKEN = ['ghp', 'Zq8Lm3Vx7Tb1Nc5Rk9Wd2Hy6Gs4Jp0Fe8Ua3'].join('_');

/** Under `hooks/NAME`, or with no name, as a plugin has it. */
export function hook(name, event = 'PreToolUse') {
  const [directory, script] = name ? [`hooks/${name}`, 'run.sh'] : ['hooks', 'hooks/run.sh'];
  const hooks = [{ type: 'command', command: `sh "\${CLAUDE_PLUGIN_ROOT}/${script}"` }];
  return {
    [`${directory}/hooks.json`]: json({ hooks: { [event]: [{ hooks }] } }),
    [`${directory}/run.sh`]: 'exit 0\n',
  };
}

export function instruction(name, body = `Follow ${name}.`) {
  return { [`instructions/${name}.md`]: markdown(`description: About ${name}.`, body) };
}

/** A body with room for edits that do not touch. */
export const steps = (last = 'End.') => `One.\n\nTwo.\n\nThree.\n\nFour.\n\nFive.\n\n${last}`;
