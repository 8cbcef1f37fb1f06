namespace FleetActors.Analysis;

/// <summary>The time by which trips took longer than they would have with nothing in the way.</summary>
internal sealed class TrafficLosses
{
    private readonly List<SimTime> byRobot = [];
    private readonly Dictionary<Cell, SimTime> byCell = [];

    public SimTime Lost { get; private set; }

    public void OnDeployed() => byRobot.Add(SimTime.Zero);

    public void OnHindered(in SimEvent e)
    {
        Lost += e.Time - e.Start;
        byRobot[e.Robot.Value] += e.Time - e.Start;
        byCell[e.At] = byCell.GetValueOrDefault(e.At) + e.Time - e.Start;
    }

    public TrafficReport ToReport() => new(
        Lost.Seconds,
        [.. byRobot.Select(lost => lost.Seconds)],
        [.. byCell.OrderByDescending(cell => cell.Value).ThenBy(cell => cell.Key.Packed)
            .Select(cell => new CellLoss(cell.Key.X, cell.Key.Y, cell.Value.Seconds))]);
}

/// <param name="ByCell">The worst first.</param>
internal sealed record TrafficReport(double LostS, double[] ByRobotS, CellLoss[] ByCell);

internal readonly record struct CellLoss(int X, int Y, double LostS);
