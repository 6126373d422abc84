import type { MessageOf, Operation, Queue, ReplyOf, RequestOf } from '@ballast/contracts/declaration';
import { applyDecorators, Catch, UseFilters, type RpcExceptionFilter } from '@nestjs/common';
import { EventPattern, MessagePattern } from '@nestjs/microservices';
import { throwError, type Observable } from 'rxjs';
import type { ConsumerOptions } from '../queues';

/** Nest would turn every error into "Internal server error". `BusServer` needs the error itself. */
@Catch()
class KeepErrors implements RpcExceptionFilter<unknown> {
  catch(error: unknown): Observable<never> {
    return throwError(() => error);
  }
}

type DecoratorOf<Signature> = <Method extends Signature>(
  target: object,
  key: string,
  descriptor: TypedPropertyDescriptor<Method>,
) => void;

/** Marks a controller's method as the answer to an operation. The compiler holds it to that operation's types. */
export function Answers<O extends Operation>(
  operation: O,
): DecoratorOf<(request: RequestOf<O>) => ReplyOf<O> | Promise<ReplyOf<O>>> {
  return applyDecorators(MessagePattern(operation.subject, { operation }), UseFilters(new KeepErrors()));
}

/** Marks a controller's method as the handler of a queue's durable messages. */
export function Consumes<Q extends Queue>(
  queue: Q,
  options: ConsumerOptions<MessageOf<Q>> = {},
): DecoratorOf<(message: MessageOf<Q>) => Promise<unknown>> {
  return applyDecorators(EventPattern(queue.subject, { consumes: queue, options }), UseFilters(new KeepErrors()));
}
