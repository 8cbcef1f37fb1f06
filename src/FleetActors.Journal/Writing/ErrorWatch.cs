using Akka.Actor;
using Akka.Event;

namespace FleetActors.Journal;

/// <summary>Fails the run at the first error: a plugin that cannot create its tables only logs and retries.</summary>
internal sealed class ErrorWatch(TaskCompletionSource stopped) : UntypedActor
{
    protected override void OnReceive(object message)
    {
        if (message is Error error)
        {
            stopped.TrySetException(error.Cause ?? new IOException(error.Message.ToString()));
        }
    }
}
