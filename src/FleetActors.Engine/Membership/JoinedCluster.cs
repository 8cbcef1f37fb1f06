namespace FleetActors.Engine;

/// <summary>An engine on a cluster, with this process a member for as long as it is in use.</summary>
internal sealed class JoinedCluster(Membership client, LinkMaker? links, Action part, Action<string> say) : IEngine
{
    private readonly ClusterEngine engine = new(client.System, links, say);

    public IReadOnlyList<string> Shares => engine.Shares;

    public ClusterUse? Use => engine.Use;

    public bool RollsBack => engine.RollsBack;

    public static JoinedCluster Join(MemberSettings settings, Action<string> say, CancellationToken stop) =>
        Open(ListenAddress.Settle(settings, say), client => client.Join(say, stop), client => client.Leave(), say);

    /// <summary>The client founds this cluster, so that every process can take whichever port is free.</summary>
    public static JoinedCluster OnLoopback(int count, NodeStarter starter, Action<string> say, CancellationToken stop)
    {
        var nodes = new LocalNodes(starter, say);
        return Open(
            MemberSettings.OnLoopback(Role.Client),
            client =>
            {
                client.Join(say, stop);
                nodes.Start(count, client, stop);
            },
            _ => nodes.Dispose(),
            say);
    }

    public ISavableSimulation Start(SegmentStart launch) => engine.Start(launch);

    /// <summary>Has the nodes do a study's jobs, until the result is disposed of.</summary>
    public IDisposable Work(byte[] plan, StudyQueue queue) => new JobNodes(client.System, plan, queue, say);

    public void Dispose()
    {
        engine.Dispose();
        part();
    }

    private static JoinedCluster Open(MemberSettings settings, Action<Membership> join, Action<Membership> leave, Action<string> say)
    {
        var client = new Membership(settings);
        try
        {
            join(client);
            return new JoinedCluster(client, settings.Links, Part, say);
        }
        catch
        {
            Part();
            throw;
        }

        void Part()
        {
            leave(client);
            client.Dispose();
        }
    }
}
