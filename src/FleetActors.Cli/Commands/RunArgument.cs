using System.CommandLine;

namespace FleetActors.Cli;

/// <summary>The argument of every command that reads a stored run.</summary>
internal sealed class RunArgument : Argument<string>
{
    public RunArgument()
        : base("RUN") => Description = $"A run folder, or its {RunFolder.JournalName}.";

    public JournalReader Open(ParseResult line) => RunFolder.OpenJournal(line.GetRequiredValue(this));
}
