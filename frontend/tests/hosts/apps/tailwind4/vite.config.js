import tailwindcss from '@tailwindcss/vite';

export default {
  plugins: [tailwindcss()],
  build: { rolldownOptions: { input: ['index.html', 'shadcn.html'] } },
};
