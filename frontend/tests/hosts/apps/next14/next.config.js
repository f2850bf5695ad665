// Types are checked in the Vite hosts.
export default { typescript: { ignoreBuildErrors: true } };
