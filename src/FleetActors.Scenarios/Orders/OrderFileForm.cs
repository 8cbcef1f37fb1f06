namespace FleetActors.Scenarios;

/// <summary>What kind of times the order files turned out to have.</summary>
/// <param name="IsPaced">None, so that the demand rate paces the lines.</param>
/// <param name="IsOfRun">They count from the start of a run.</param>
/// <param name="IsSpread">Some are dates alone, and were spread over the working hours.</param>
/// <param name="IsFilled">Some were blank, and were taken from another line.</param>
internal sealed record OrderFileForm(bool IsPaced, bool IsOfRun, bool IsDated, bool IsSpread, bool IsFilled);
