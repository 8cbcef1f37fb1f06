using System.Text.Json.Nodes;

namespace FleetActors.Lab;

/// <summary>The verdicts on one warehouse, for people and for programs.</summary>
internal sealed class ExhaustiveReport(IReadOnlyList<Verdict> verdicts, SearchBounds bounds)
{
    private readonly Scenario scenario = verdicts[0].Scenario;

    public int Failures => verdicts.Count(verdict => verdict.Failure is not null);

    public int Incomplete => verdicts.Count(verdict => verdict.GaveUp);

    private long States => verdicts.Sum(verdict => (long)verdict.States);

    private long Transitions => verdicts.Sum(verdict => verdict.Transitions);

    private IEnumerable<PlacementRule> Rules => verdicts.SelectMany(verdict => verdict.Rules).Distinct().Order();

    public IEnumerable<string> Lines() => [.. Bounds(), "", .. Table(), "", .. ShortestFailure(), .. Conclusion()];

    public string Json() => JsonText.Of(new JsonObject
    {
        ["runs"] = verdicts.Count,
        ["deadlocks"] = Failures,
        ["incomplete"] = Incomplete,
        ["states"] = States,
        ["transitions"] = Transitions,
        ["bounds"] = new JsonObject
        {
            ["stacks"] = scenario.Grid.Stacks.Count,
            ["height"] = scenario.Grid.Height,
            ["bins"] = scenario.Bins.Count,
            ["workstations"] = scenario.Grid.Workstations.Count,
            ["robots"] = verdicts.Max(verdict => verdict.Scenario.Robots.Count),
            ["requests"] = bounds.Requests,
            ["late_signals"] = bounds.ReordersSignals,
            ["max_states"] = bounds.MostStates,
        },
        ["configurations"] = new JsonArray([.. verdicts.Select(verdict => new JsonObject
        {
            ["mode"] = Words.Of(verdict.Scenario.Dispatch.Mode),
            ["jobs"] = Words.Of(verdict.Scenario.Dispatch.Jobs),
            ["priority"] = PriorityOf(verdict.Scenario),
            ["policy"] = Words.Of(verdict.Scenario.Policy),
            ["robots"] = verdict.Scenario.Robots.Count,
            ["capacity"] = verdict.Scenario.Workstations.Capacity,
            ["states"] = verdict.States,
            ["outcome"] = verdict.Failure is { } failure ? Words.Of(failure.Kind) : verdict.GaveUp ? "incomplete" : "passed",
        })]),
    });

    private static string PriorityOf(Scenario of) =>
        of.Dispatch.Priority.Count == 0 ? "fifo" : $"[{Words.List(of.Dispatch.Priority.Select(Words.Of))}]";

    private static string CapacityOf(Scenario of) => of.Workstations.Capacity is { } bins ? Words.Number(bins) : "unlimited";

    private static string Cell(Verdict verdict) => verdict.Failure is { } failure ? Words.Of(failure.Kind)
        : verdict.GaveUp ? "incomplete" : Words.Number(verdict.States);

    private IEnumerable<string> Bounds() =>
    [
        $"Warehouse    {Words.Count(scenario.Bins.Count, "bin")} in {Words.Count(scenario.Grid.Stacks.Count, "stack")} of height " +
            $"{scenario.Grid.Height} (the buffer included), {Words.Count(scenario.Grid.Workstations.Count, "workstation")}",
        $"Dispatch     {Words.Of(scenario.Dispatch.Mode)}{(scenario.Dispatch.Jobs == JobOrder.Cheapest ? ", cheapest job first" : "")}",
        $"Requests     every sequence of up to {Words.Count(bounds.Requests, "bin")}, in place of the scenario's demand",
        "Orders       " + (bounds.ReordersSignals
            ? "every order of requests, completions and signals"
            : "every order of requests and completions; signals arrive at once"),
        $"Placements   {Words.List(Rules.Select(rule => EventSchema.Rules[(int)rule]))}",
        $"Searched     {Words.Count(verdicts.Count, "configuration")}, {Words.Count(States, "state")}, " +
            Words.Count(Transitions, "transition"),
    ];

    private IEnumerable<string> Table()
    {
        static string Row(string priority, string robots, string capacity, IEnumerable<string> cells) =>
            $"{priority,-32}{robots,6}{capacity,11}{string.Concat(cells.Select(cell => $" {cell,12}"))}";

        var policies = verdicts.Select(verdict => Words.Of(verdict.Scenario.Policy)).Distinct();
        return verdicts
            .GroupBy(v => (Priority: PriorityOf(v.Scenario), v.Scenario.Robots.Count, Capacity: CapacityOf(v.Scenario)))
            .Select(row => Row(row.Key.Priority, Words.Number(row.Key.Count), row.Key.Capacity, row.Select(Cell)))
            .Prepend(Row("States, by priority", "robots", "capacity", policies));
    }

    private IEnumerable<string> ShortestFailure() =>
        verdicts.Where(verdict => verdict.Failure is not null).MinBy(verdict => verdict.Failure!.Moves)
            is { Failure: { } failure, Scenario: var of }
            ?
            [
                $"The shortest failure, with policy = {Words.Of(of.Policy)}, dispatch.priority = {PriorityOf(of)}, " +
                    $"robots.count = {of.Robots.Count}, workstations.capacity = {CapacityOf(of)}:",
                .. failure.Trace.Select((line, n) => $"{n + 1,4}. {line}"),
                .. failure.Diagnosis,
                "",
            ]
            : [];

    private IEnumerable<string> Conclusion()
    {
        if (Failures > 0)
        {
            yield return $"Failed: {Failures} of {Words.Count(verdicts.Count, "configuration")}.";
        }

        if (Incomplete > 0)
        {
            yield return $"Incomplete: {Incomplete} of {Words.Count(verdicts.Count, "configuration")} met the limit of " +
                $"{Words.Count(bounds.MostStates, "state")}. Raise --max-states, or lower --requests.";
        }

        if (Failures + Incomplete == 0)
        {
            yield return "Passed: within these bounds, every order finishes.";
        }
    }
}
