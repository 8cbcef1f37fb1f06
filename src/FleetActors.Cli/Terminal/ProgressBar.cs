using Spectre.Console;

namespace FleetActors.Cli;

/// <summary>Simulated time as a bar on standard error, if that is a terminal.</summary>
internal static class ProgressBar
{
    public static T While<T>(SimTime duration, Func<Action<SimTime>, T> work) =>
        Console.IsErrorRedirected ? work(_ => { }) : Draw(duration, work);

    private static T Draw<T>(SimTime duration, Func<Action<SimTime>, T> work)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Interactive = InteractionSupport.Yes,
        });
        return console.Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context =>
            {
                var bar = context.AddTask("Simulating", maxValue: Math.Max(1, duration.Seconds));
                return work(now => (bar.Value, bar.Description) = (now.Seconds, now < duration ? "Simulating" : "Finishing"));
            });
    }
}
