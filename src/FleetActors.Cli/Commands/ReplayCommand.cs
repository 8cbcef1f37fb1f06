using System.CommandLine;

namespace FleetActors.Cli;

internal sealed class ReplayCommand : Command
{
    private readonly RunArgument run = new();
    private readonly Option<bool> json = new("--json") { Description = "Prints summary.json." };

    public ReplayCommand()
        : base("replay", "Rebuilds a run's summary from its journal alone.")
    {
        Add(run);
        Add(json);
        SetAction(Replay);
    }

    private void Replay(ParseResult line)
    {
        using var journal = run.Open(line);
        var summary = RunFold.Replay(journal);
        Console.Write(line.GetValue(json) ? SummaryJson.Of(summary) : SummaryText.Of(summary));
    }
}
