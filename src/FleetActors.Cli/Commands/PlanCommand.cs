using System.CommandLine;
using FleetActors.Lab;

namespace FleetActors.Cli;

internal sealed class PlanCommand : Command, IHasExamples
{
    private readonly ScenarioOptions scenario;
    private readonly Option<bool> json = new("--json") { Description = "Prints JSON." };

    public PlanCommand()
        : base("plan", "Finds how full the stacks should be, and estimates the robots and workstations, without simulating.")
    {
        scenario = new ScenarioOptions(this);
        Add(json);
        SetAction(Plan);
    }

    public Example[] Examples =>
    [
        new("The best fill level for 2,000 bins", "plan --set bins.count=2000"),
        new("See how an order file is read, without simulating it", "plan --orders lines.csv"),
        new("For a script", "plan hall.conf --json"),
    ];

    private static string Text(LevelCost best, IReadOnlyList<LevelCost> levels) => string.Join('\n', (string[])
    [
        $"The optimal configuration has empty level {best.EmptyLevel} and an expected cost of {best.ExpectedCost:F6}.",
        "",
        $"{"empty level",11}{"fill level",13}{"occupied stacks",18}{"expected cost",16}",
        .. levels.Select(level =>
            $"{level.EmptyLevel,11}{level.FillLevel,13}{level.OccupiedStacks,18:N0} {level.ExpectedCost,15:F6}"
            + (level == best ? "  cheapest" : "")),
    ]);

    private void Plan(ParseResult line)
    {
        var loaded = scenario.Load(line).Scenario;
        var plan = FillLevelPlan.Of(loaded);
        var fleet = FleetEstimate.Of(loaded);
        Console.Write(line.GetValue(json) ? plan.ToJson(new { fleet.Robots, fleet.Workstations, fleet.BinsPerHour, fleet.RobotSPerBin })
            : $"{Text(plan.Best, plan.Levels)}\n\n{SizeText.Of(fleet, loaded.Fulfilment is not null)}\n");
    }
}
