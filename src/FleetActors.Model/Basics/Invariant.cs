using System.Diagnostics.CodeAnalysis;

namespace FleetActors.Model;

/// <summary>Checked in release builds too: a run that breaks a rule must stop, not print plausible numbers.</summary>
internal static class Invariant
{
    public static void Holds([DoesNotReturnIf(false)] bool condition, string rule)
    {
        if (!condition)
        {
            Fail(rule);
        }
    }

    [DoesNotReturn]
    private static void Fail(string rule) => throw new InvariantException(rule);
}

internal sealed class InvariantException(string rule) : Exception($"A rule of the simulation was broken: {rule}.");
