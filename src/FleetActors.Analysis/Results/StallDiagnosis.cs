namespace FleetActors.Analysis;

/// <summary>Says what was left undone when a run ran out of things that could happen.</summary>
internal static class StallDiagnosis
{
    private const int MostListed = 10;

    public static IEnumerable<string> Of(Warehouse warehouse, SimTime now) =>
    [
        $"The run stalled at {now}: work remains, but nothing more can happen.",
        .. List("Open requests", warehouse.Requests.Unserved.Select(
            request => $"{request.Id} for {request.Bin}, made at {request.RequestedAt}, {Describe(request)}")),
        .. List("Blocked stacks", warehouse.Fleet.BlockedStacks.Select(block => $"{block.Stack}, blocked by {block.By}")),
        .. List("Busy robots", warehouse.Fleet.OpenJobs.Select(
            job => $"{job.Robot}, on a {EventSchema.Jobs[(int)job.Kind]} of {job.Bin} since {job.Since}")),
    ];

    private static string Describe(RequestRecord request) => request.Stage switch
    {
        RequestStage.Waiting => "has no robot yet",
        RequestStage.Assigned => $"waits for {request.Robot} to dig the bin up",
        RequestStage.Dug => $"waits for {request.Robot} to deliver the bin",
        _ => "waits to be served",
    };

    private static IEnumerable<string> List(string title, IEnumerable<string> items)
    {
        var count = items.Count();
        yield return $"{title}: {count}";
        foreach (var item in items.Take(MostListed))
        {
            yield return "  " + item;
        }

        if (count > MostListed)
        {
            yield return $"  and {count - MostListed} more";
        }
    }
}
