using System.CommandLine;
using FleetActors.Engine;

namespace FleetActors.Cli;

internal sealed class RunCommand : Command
{
    private readonly ScenarioOptions scenario;
    private readonly EngineOptions engines;

    private readonly Option<string?> output =
        new("--out") { Description = "The run folder. Without it, a new one under runs/.", HelpName = "DIR" };

    private readonly Option<bool> force = new("--force") { Description = "Replaces the run in that folder." };

    private readonly Option<string> journalKind = new("--journal")
    {
        Description = "Where the events are kept. Without a journal there is no replay or export.",
        DefaultValueFactory = _ => "sqlite",
    };

    public RunCommand()
        : base("run", "Simulates a scenario and writes a run folder.")
    {
        scenario = new ScenarioOptions(this);
        Array.ForEach<Option>([output, force, journalKind.AcceptOnlyFromAmong("none", "sqlite")], Add);
        engines = new EngineOptions(this);
        SetAction(Run);
    }

    private int Run(ParseResult line)
    {
        var (model, files, _) = scenario.Load(line);
        using var interruption = new Interruption();
        var folder = line.GetValue(output) is { } path
            ? RunFolder.Create(path, files, line.GetValue(force))
            : RunFolder.CreateNext(files);
        var header = new RunHeader(typeof(RunCommand).Assembly.GetName().Version!.ToString(3), files);
        using var journal = line.GetValue(journalKind) == "none" ? null : new JournalWriter(folder.Journal, header);
        var conductor = new Conductor(folder, model.Bins.Labels, journal);
        var (summary, diagnosis) = ProgressBar.While(model.Duration, progress =>
        {
            using var engine = engines.Open(line);
            return conductor.Conduct(Strides.Of(engine, [new Chapter(SimTime.Zero, model, files)]), progress, interruption.Token);
        });

        Console.Write(SummaryText.Of(summary));
        Console.WriteLine($"Run folder     {Words.Plain(folder.Location)}");
        Messages.Say(diagnosis);
        return ExitCodes.Of(summary.Outcome);
    }
}
