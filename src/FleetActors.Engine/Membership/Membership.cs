using System.Diagnostics;
using System.Net.Sockets;
using Akka.Cluster;

namespace FleetActors.Engine;

/// <summary>This process as a member of a cluster, from listening to leaving.</summary>
internal sealed class Membership : IDisposable
{
    /// <summary>Nobody is let in while a member is unreachable, so this outlasts the removal of one.</summary>
    private static readonly TimeSpan LongestJoin = TimeSpan.FromSeconds(60);

    private static readonly TimeSpan LongestLeave = TimeSpan.FromSeconds(8);
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(50);

    private readonly Cluster cluster;
    private readonly SeedNodeDiscovery search;
    private readonly TaskCompletionSource<Akka.Done> mayShutDown = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool admitted;

    public Membership(MemberSettings settings)
    {
        System = Listen(settings);
        cluster = Cluster.Get(System);
        OutliveFailedHandshakes(CoordinatedShutdown.Get(System));
        search = new SeedNodeDiscovery(this, settings);
    }

    public ActorSystem System { get; }

    public Address Address => cluster.SelfAddress;

    public bool IsUp => !cluster.IsTerminated && cluster.SelfMember.Status == MemberStatus.Up;

    public bool HasEnded => cluster.IsTerminated || (admitted && !IsUp);

    /// <summary>The nodes that are up, the oldest first.</summary>
    public Endpoint[] Nodes =>
    [
        .. cluster.State.Members.Where(member => member.Status == MemberStatus.Up && member.HasRole(Words.Of(Role.Node)))
            .Order(Member.AgeOrdering).Select(member => Endpoint.Of(member.Address)),
    ];

    /// <returns>Whether the condition came true in time.</returns>
    public static bool Await(Func<bool> condition, TimeSpan patience, CancellationToken stop)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(Glance))
        {
            stop.ThrowIfCancellationRequested();
            if (clock.Elapsed > patience)
            {
                return false;
            }
        }

        return true;
    }

    public void Join(Action<string> say, CancellationToken stop)
    {
        var contact = search.Find(say, stop);
        cluster.Join(contact);
        admitted = Await(() => IsUp || HasEnded, LongestJoin, stop) && IsUp
            ? true
            : throw new IOException($"The cluster at {Endpoint.Of(contact)} did not let this member in. " +
                $"Check that every member can reach every other, and this one at {Endpoint.Of(Address)}.");
    }

    /// <summary>Spares the others the wait for a member that has fallen silent.</summary>
    /// <returns>False if they have not let it go in time.</returns>
    public bool Leave()
    {
        if (!IsUp)
        {
            return true;
        }

        mayShutDown.TrySetResult(Akka.Done.Instance);
        cluster.Leave(Address);
        return Await(() => cluster.IsTerminated, LongestLeave, CancellationToken.None);
    }

    /// <summary>Does not wait, because the actors hold nothing to flush.</summary>
    public void Dispose()
    {
        mayShutDown.TrySetResult(Akka.Done.Instance);
        _ = Task.Run(System.Terminate);
    }

    /// <summary>
    /// Akka shuts down when a handshake that it began fails, so one seed restarted with a wrong certificate would end every
    /// member. That shutdown waits in its first phase until this member leaves: it can run only once, and leaving needs it.
    /// The type of its reason is not public.
    /// </summary>
    private void OutliveFailedHandshakes(CoordinatedShutdown shutdown) =>
        shutdown.AddTask(CoordinatedShutdown.PhaseBeforeServiceUnbind, "outlive-failed-handshakes", () =>
            shutdown.ShutdownReason.GetType().Name == "TlsHandshakeFailureReason" ? mayShutDown.Task : Task.FromResult(Akka.Done.Instance));

    private static ActorSystem Listen(MemberSettings settings)
    {
        try
        {
            return ActorSystem.Create("fleet", settings.ToAkka());
        }
        catch (Exception e) when (e.GetBaseException() is SocketException cause)
        {
            throw new IOException($"Cannot listen on {settings.Own with { Host = settings.Bind }}: {cause.Message}. " +
                "Check that host (or bind) is this machine and that the port is free.");
        }
    }
}
