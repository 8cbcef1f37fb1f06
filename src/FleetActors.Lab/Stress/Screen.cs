namespace FleetActors.Lab;

/// <summary>Tells cheaply that a run is sound. It raises the alarm no later than the watchdog would, and diagnoses nothing.</summary>
internal sealed class Screen
{
    private const int MostEventsBetweenVisits = 100_000;

    private readonly WaitGraph graph = new();
    private readonly StarvationWatch starvation = new();
    private long sinceVisit;
    private bool finished;

    public bool Alarmed { get; private set; }

    public bool Passed => finished && !Alarmed;

    public bool Starved => starvation.Report.Requests > 0;

    public void Apply(in SimEvent e)
    {
        switch (e.Kind)
        {
            case EventKind.Deployed: starvation.OnDeployed(); break;
            case EventKind.Assigned when (JobKind)e.Tag == JobKind.Retrieval: starvation.OnAssigned(e.Request); break;
            case EventKind.Released or EventKind.Collected: sinceVisit = 0; break;
            case EventKind.Finished: finished = true; break;
        }

        Alarmed |= graph.Apply(e) is not null || ++sinceVisit > MostEventsBetweenVisits;
    }
}
