namespace FleetActors.Cli;

/// <summary>The state of the floor for people: what is going on, with long lists cut short.</summary>
internal static class FloorText
{
    private const int MostLines = 20;
    private const int MostBins = 32;

    /// <param name="start">The date at time 0, if the run has one.</param>
    public static string Of(Floor floor, SimTime at, SimTime? start)
    {
        var requests = floor.Requests;
        var stacks = floor.Stacks;
        var date = start is null ? "" : $" ({Dates.Show(start.Value + at)})";
        RobotId[] robots = [.. floor.Robots.InService];
        Cell[] blocked = [.. stacks.Cells.Where(cell => stacks[cell].BlockedBy is not null)];
        Cell[] inUse = [.. floor.Setup.Workstations.Where(cell => floor.BinsAtWorkstation[cell].Count > 0)];
        return $"""
            At {at}{date}, {requests.Served:N0} of {Words.Count(requests.Arrived, "request")} served.

            Robots: {robots.Count(id => floor.Robots[id].Job is not null):N0} of {robots.Length:N0} busy
            {Lines(robots, id => Robot(id, floor.Robots[id], floor.ChargeOf(id)))}
            Stacks: {blocked.Length:N0} of {stacks.Cells.Count:N0} blocked (bins from bottom to top)
            {Lines(blocked, cell => $"{cell,-11} {$"by {stacks[cell].BlockedBy}",-15} {Bins([.. stacks.BinsAt(cell)])}")}
            Workstations: {inUse.Length:N0} of {floor.Setup.Workstations.Length:N0} with bins
            {Lines(inUse, cell => $"{cell,-11} {Bins(floor.BinsAtWorkstation[cell])}")}
            Open requests: {requests.Arrived - requests.Served:N0}
            {Lines([.. requests.Open], Request)}
            """ + (floor.Setup.HasOrders ? $"\nOpen orders: {floor.Orders.Count:N0}\n{Lines([.. floor.Orders.All], Order)}" : "");
    }

    private static string Lines<T>(T[] items, Func<T, string> describe) =>
        string.Concat(items.Take(MostLines).Select(item => $"  {describe(item)}\n"))
        + (items.Length > MostLines ? $"  and {items.Length - MostLines:N0} more, which --json lists\n" : "");

    private static string Bins(List<BinId> bins) =>
        bins.Count == 0 ? "empty"
        : string.Join(' ', bins.Take(MostBins).Select(bin => bin.Value))
            + (bins.Count > MostBins ? $" and {bins.Count - MostBins:N0} more" : "");

    private static string Robot(RobotId id, FloorRobot robot, double? charge) =>
        $"{id,-11} {robot.At,-11} "
        + (robot.Job is { } job ? $"{Words.Of(job.Kind)}{(job.Bin == BinId.None ? "" : $" of {job.Bin}")} since {job.Since}" : "idle")
        + (charge is { } share ? $", battery {NumberText.Percent(share)}" : "")
        + (robot.Load == BinId.None ? "" : $", holding {robot.Load}");

    private static string Order(OrderRecord order) => $"{order.Id,-17} due at {order.Due}, " + (order.InStockAt is null ? "waits for stock"
        : order.Workstation is { } at ? $"{order.UnitsPicked:N0} of {order.Units:N0} units picked at {at}"
        : "waits for a place");

    private static string Request(OpenRequest request) =>
        $"{request.Id,-17} {request.Bin,-13} {Words.Of(request.Stage),-10} requested at {request.RequestedAt}";
}
