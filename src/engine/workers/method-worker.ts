import { expose } from 'comlink';
import { sortRows } from '../../kernels/sort-rows.ts';
import { projectionOf } from '../../methods/projections/index.ts';
import type { Inputs } from '../../methods/projections/projection.ts';
import type { ParameterValues } from '../../model/parameters.ts';
import type { Coordinates } from '../../model/results.ts';
import { PICTURE_INTERVAL, PROGRESS_INTERVAL, throttle, type Progress } from '../../model/task.ts';

export interface Host extends Inputs {
  report(progress: Progress): void;
  preview(coordinates: Coordinates): void;
}

const worker = {
  project(method: string, values: ParameterValues, host: Host) {
    const [progressDue, pictureDue] = [throttle(PROGRESS_INTERVAL), throttle(PICTURE_INTERVAL)];
    return projectionOf(method).run(host, values, (progress, snapshot) => {
      if (progressDue()) host.report(progress);
      if (snapshot && pictureDue()) host.preview(snapshot());
    });
  },
  sortRows,
};

export type MethodWorker = typeof worker;
expose(worker);
