import { version as react } from 'react';
import { version as reactDom } from 'react-dom';
import { beforeEach } from 'vitest';

// A report then says which React each test really ran on.
beforeEach(({ task }) => {
  task.meta.versions = { react, reactDom };
});
