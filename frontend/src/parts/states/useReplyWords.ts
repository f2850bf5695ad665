'use client';
import { useEffect, useState } from 'react';
import { isTornDown } from '../../base/environment/isTornDown.ts';
import { findMessage } from '../../base/replies/findMessage.ts';
import { readResponseBody } from '../../base/replies/readBody.ts';

/** The server's words in a reply whose body has yet to be read. The body stays readable. */
export function useReplyWords(response: Response | undefined): { isReading: boolean; words?: string } {
  const [read, setRead] = useState<{ response: Response; words?: string }>();

  useEffect(() => {
    if (!response) return;
    let isWanted = true;
    void readResponseBody(response)
      .then(findMessage, () => undefined)
      .then((words) => isWanted && !isTornDown() && setRead({ response, words }));
    return () => {
      isWanted = false;
    };
  }, [response]);

  const isReading = read?.response !== response;
  return { isReading: response !== undefined && isReading, words: isReading ? undefined : read?.words };
}
