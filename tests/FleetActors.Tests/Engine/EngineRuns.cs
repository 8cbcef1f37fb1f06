using FleetActors.Engine;

namespace FleetActors.Tests;

internal static class EngineRuns
{
    public static Chapter[] Chapters(params (double From, Scenario Scenario)[] chapters) =>
        [.. chapters.Select(chapter => new Chapter(SimTime.FromSeconds(chapter.From), chapter.Scenario, new Dictionary<string, string>()))];

    public static SimEvent[] Events(this IEngine engine, params (double From, Scenario Scenario)[] chapters) =>
        Strides.Of(engine, Chapters(chapters)).SelectMany(stride => stride.Events).Comparable();

    /// <summary>With each list turned into text, so that equal events are equal.</summary>
    public static SimEvent[] Comparable(this IEnumerable<SimEvent> events) =>
        [.. events.Select(fact => fact with { Detail = fact.Detail is int[] items ? string.Join(' ', items) : null })];
}
