import axios from 'axios';
import { readErrorMessage } from 'cuelight/http';
import { expect, test } from 'vitest';

test.each(['json', 'blob', 'arraybuffer'])(
  "a legacy charset reads right through axios's XHR as %s",
  async (responseType) => {
    const bytes = Uint8Array.from('{"error":"Accès refusé"}', (character) => character.charCodeAt(0));
    const url = URL.createObjectURL(new Blob([bytes], { type: 'application/json;charset=iso-8859-1' }));
    const error = await axios
      .get(url, { validateStatus: () => false, ...(responseType !== 'json' && { responseType }) })
      .catch((error) => error);
    expect(await readErrorMessage(error)).toBe('Accès refusé');
  },
);
