namespace FleetActors.Model;

/// <param name="Turn">The robot's place in the queue of free robots.</param>
internal readonly record struct FreeRobot(RobotId Id, Cell At, long Turn);

[MemoryPackable]
internal sealed partial class FreeRobotsState
{
    public long Turns { get; set; }

    public Dictionary<RobotId, FreeRobot> Robots { get; set; } = [];
}

/// <summary>The robots without a job, and which of them gets the next one.</summary>
internal sealed class FreeRobots
{
    private readonly FreeRobotsState state;
    private readonly Queue<FreeRobot> longestFree = [];
    private readonly Dictionary<Cell, List<FreeRobot>> byCell = [];
    private readonly CellSet? cells;

    public FreeRobots(World world, FreeRobotsState state)
    {
        this.state = state;
        cells = world.Scenario.Robots.Choice == RobotChoice.Nearest ? new CellSet(world.Grid) : null;
        foreach (var robot in state.Robots.Values.OrderBy(robot => robot.Turn))
        {
            Index(robot);
        }
    }

    public int Count => state.Robots.Count;

    public void Add(RobotId robot, Cell at)
    {
        var free = new FreeRobot(robot, at, state.Turns++);
        state.Robots.Add(robot, free);
        Index(free);
    }

    public RobotId TakeFor(Cell job)
    {
        var robot = cells is null ? longestFree.Dequeue() : TakeAt(cells.Nearest(job)!.Value);
        state.Robots.Remove(robot.Id);
        return robot.Id;
    }

    private void Index(FreeRobot robot)
    {
        if (cells is null)
        {
            longestFree.Enqueue(robot);
            return;
        }

        byCell.ListAt(robot.At).Add(robot);
        cells.Set(robot.At, true);
    }

    private FreeRobot TakeAt(Cell cell)
    {
        var robots = byCell[cell];
        var first = robots[0];
        robots.RemoveAt(0);
        cells!.Set(cell, robots.Count > 0);
        return first;
    }
}
