import { clsx } from 'clsx';
import type { ReactElement } from 'react';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';
import type { SlotSnapshot } from '../store/model.ts';
import type { Toast } from '../types.ts';
import type { ClassesOf } from './classesFor.ts';
import { getIcon } from './getIcon.tsx';
import { guarded } from './guarded.tsx';
import { ProgressBar } from './ProgressBar.tsx';
import { ToastButton } from './ToastButton.tsx';
import { ToastClose } from './ToastClose.tsx';
import { ToastText } from './ToastText.tsx';

interface ToastBodyProps {
  current: SlotSnapshot;
  /** The toast over its provider's defaults. */
  options: Toast;
  viewport: ViewportContextValue;
  classesOf: ClassesOf;
}

/** What is inside a toast that is not custom. */
export function ToastBody({ current, options, viewport, classesOf }: ToastBodyProps): ReactElement {
  const { slot, timer } = current;
  const { description } = current.toast;
  const { type, count, action, cancel, progress } = options;
  const { settings } = viewport;
  const { labels, icons } = settings;
  const icon = getIcon({ type, icon: options.icon === undefined ? icons?.[type] : options.icon });
  const titleId = `${slot.key}-title`;
  const hasDescription = Boolean(description) || description === 0;
  const hasButtons = Boolean(action || cancel);
  const hasBar = progress !== undefined || Boolean(options.showCountdown && timer);

  return (
    <>
      {icon && (
        <div className={clsx('cue-toast-icon', classesOf('icon'), type === 'loading' && classesOf('loader'))}>
          {guarded(icon)}
        </div>
      )}
      <div className="cue-toast-main">
        <div className={clsx('cue-toast-content', classesOf('content'))}>
          <div className={clsx('cue-toast-header', classesOf('header'))}>
            <ToastText
              id={titleId}
              className={clsx('cue-toast-title', classesOf('title'))}
              part="title"
              current={current}
              viewport={viewport}
            />
            {count > 1 && <span className="cue-toast-count">{labels.repeated(count)}</span>}
          </div>
          {hasDescription && (
            <ToastText
              id={`${slot.key}-description`}
              className={clsx(
                'cue-toast-description',
                classesOf('description'),
                options.descriptionClassName,
              )}
              part="description"
              current={current}
              viewport={viewport}
            />
          )}
        </div>
        {hasButtons && (
          <div className={clsx('cue-toast-actions', classesOf('actions'))}>
            <ToastButton
              kind="action"
              current={current}
              options={options}
              labels={labels}
              classesOf={classesOf}
            />
            <ToastButton
              kind="cancel"
              current={current}
              options={options}
              labels={labels}
              classesOf={classesOf}
            />
          </div>
        )}
      </div>
      <ToastClose slot={slot} options={options} settings={settings} className={classesOf('closeButton')} />
      {hasBar && (
        <ProgressBar
          className={clsx('cue-toast-progress', classesOf('progress'))}
          labelledBy={titleId}
          progress={progress}
          timer={timer}
        />
      )}
    </>
  );
}
