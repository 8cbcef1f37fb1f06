namespace FleetActors.Engine;

/// <summary>The regions in one process, taken through virtual time together. Time with no work in it is skipped.</summary>
internal sealed class Node : IDisposable
{
    private readonly RegionMap map;
    private readonly SimTime latency;
    private readonly Region[] regions;
    private readonly IActorRef[] actors;
    private readonly Agenda agenda;
    private readonly Crew crew;
    private readonly List<int> due = [];

    /// <param name="host">Starts a region actor and gives it this message.</param>
    public Node(World world, Action<HostRegion> host, Threading threading)
    {
        (map, latency) = (new RegionMap(world.Scenario), world.Scenario.SignalLatency);
        regions = [.. Enumerable.Range(0, map.Count).Select(index => new Region(world, map, index))];
        var hosted = Array.ConvertAll(regions, region => new HostRegion(region));
        Array.ForEach(hosted, host);
        actors = Array.ConvertAll(hosted, region => region.Actor.Task.Result);
        agenda = new Agenda(regions.Length);
        crew = new Crew(Math.Min(threading.Threads, regions.Length), RunWindow, threading.AlwaysShare);
    }

    public SimTime Next => agenda.Next;

    public IEnumerable<EventLog> Logs => regions.Select(region => region.Log);

    public void Post(in Letter letter)
    {
        var region = regions[map.HostOf(letter.To)];
        region.Calendar.Add(letter);
        agenda.Set(region.Index, region.Calendar.Next);
    }

    public void Advance(SimTime until)
    {
        while (agenda.Next < until)
        {
            due.Clear();
            var horizon = SimTime.Min(until, agenda.Next + latency);
            var others = agenda.Collect(horizon, due);

            // A lone region needs no barrier: it runs on until another one could affect it.
            horizon = due.Count == 1 ? SimTime.Min(until, others + latency) : horizon;
            foreach (var index in due)
            {
                regions[index].Horizon = horizon;
            }

            crew.Run(due);
            foreach (var index in due)
            {
                Exchange(regions[index]);
            }
        }
    }

    public void Dispose() => crew.Dispose();

    private void RunWindow(int index) => regions[index].Handover.Tell(actors[index], Engine.RunWindow.Now);

    private void Exchange(Region region)
    {
        agenda.Set(region.Index, region.Calendar.Next);
        foreach (var letter in region.Outgoing)
        {
            Post(letter);
        }

        region.Outgoing.Clear();
    }
}

/// <param name="AlwaysShare">Spread even the lightest window over the threads, which is slow but puts them to the test.</param>
internal readonly record struct Threading(int Threads, bool AlwaysShare = false);
