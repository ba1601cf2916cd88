// Ends the process if this Node is too old for the development tools. It must run on any Node.

/** The first minor version that ESLint and Vite support, in each major version that has one. */
const FIRST_MINOR = { 20: 19, 22: 13 };
const FIRST_WHOLE_MAJOR = 23;

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < FIRST_WHOLE_MAJOR && !(minor >= FIRST_MINOR[major])) {
  console.error(
    `A checkout of fvsg needs Node 20.19, 22.13 or later. This is Node ${process.versions.node}.\n` +
      'Install a newer one, and then run "npm ci" again.',
  );
  process.exit(1);
}
