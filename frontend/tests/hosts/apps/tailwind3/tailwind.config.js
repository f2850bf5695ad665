import cuelight from 'cuelight/tailwind';

export default { content: ['./*.tsx'], plugins: [cuelight] };
