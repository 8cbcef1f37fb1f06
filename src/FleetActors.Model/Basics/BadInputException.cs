namespace FleetActors.Model;

/// <summary>Something the user can put right. The message names the place and the remedy.</summary>
internal sealed class BadInputException(string message) : Exception(message);
