import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { explain, isUnknown, isString } from 'narrowly';
import * as guards from './guards.js';

// The mock of an API Gateway event lacks keys that the type demands, so it is left out.
const EVENTS = {
  'cloud-watch-event': guards.isEventBridgeEvent(isString, isUnknown),
  'cloud-watch-log-event': guards.isCloudWatchLogsEvent,
  'dynamo-stream-event': guards.isDynamoDBStreamEvent,
  kinesis: guards.isKinesisStreamEvent,
  s3: guards.isS3Event,
  scheduled: guards.isScheduledEvent(),
  sns: guards.isSNSEvent,
  sqs: guards.isSQSEvent,
};

for (const [name, guard] of Object.entries(EVENTS)) {
  const path = `../node_modules/@serverless/event-mocks/dist/events/aws/${name}-template.json`;
  const event = JSON.parse(readFileSync(path, 'utf8'));
  assert.deepEqual(explain(event, guard), [], name);
  assert.equal(guard({ Records: [1] }), false, name);
}
