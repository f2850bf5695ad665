// eslint-disable-next-line @typescript-eslint/no-require-imports -- most Tailwind 3 configs are CommonJS
module.exports = { content: ['./*.tsx'], plugins: [require('cuelight/tailwind')] };
