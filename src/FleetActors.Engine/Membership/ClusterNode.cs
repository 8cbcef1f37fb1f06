namespace FleetActors.Engine;

/// <summary>This process as a node, which hosts the regions of any client's runs, and does the jobs of any client's studies.</summary>
internal static class ClusterNode
{
    /// <summary>Returns when it is asked to stop, having left the cluster.</summary>
    /// <param name="joined">Given the node's address once it is up.</param>
    public static void Serve(
        MemberSettings settings, int threads, StudyOpener openStudy, Action<Endpoint> joined, Action<string> say, CancellationToken stop)
    {
        settings = ListenAddress.Settle(settings, say);
        using var member = new Membership(settings);
        var own = Endpoint.Of(member.Address);
        var log = new MembershipLog(member, settings.Tls, say);
        var awaitHandover =
            SimulationHost.Start(member.System, files => ScenarioLoader.FromFiles(files).Scenario, threads, settings.Links, stop);
        try
        {
            JobHost.Start(member.System, openStudy, threads);
            member.Join(say, stop);
            joined(own);
            while (!Membership.Await(() => member.HasEnded, MembershipLog.Interval, stop))
            {
                log.Tell();
            }

            throw new IOException($"The node at {own} lost touch with the majority and is out of the cluster. Start it again to rejoin.");
        }
        catch (OperationCanceledException)
        {
            awaitHandover();
            var doubt = member.Leave() ? "" : " The others have not confirmed that it left, and will notice in a few seconds.";
            say($"The node at {own} has stopped.{doubt}");
        }
    }
}
