package org.seatproof.exchange;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small, fictional exports of one election: North (2 seats, circles N1 and N2) and South (1 seat, circle S1). */
public final class Exports {
    static final String HEADER = """
            <h:deliveryHeader xmlns:h="http://www.ech.ch/xmlns/eCH-0058/5">
            <h:messageDate>2026-03-08T17:30:12Z</h:messageDate><h:testDeliveryFlag>false</h:testDeliveryFlag>
            </h:deliveryHeader>
            """;

    static final String INFORMATION = """
            <electionInformationDelivery><pollingDay>2026-03-08</pollingDay>
            <electionAssociation><electionAssociationId>P</electionAssociationId><electionAssociationDescription>
            <language>DE</language><electionAssociationDescription>Lakeside</electionAssociationDescription>
            </electionAssociationDescription></electionAssociation>
            """ + group("N", "North", 2, "N1", "N2") + group("S", "South", 1, "S1")
            + "</electionInformationDelivery>\n";

    static final String RESULTS = "<electionResultDelivery><pollingDay>2026-03-08</pollingDay>\n"
            + result("N", circle("N", "N1", 300, 100) + circle("N", "N2", 220, 210), 1, 1)
            + result("S", circle("S", "S1", 180, 70), 1, 0) + "</electionResultDelivery>\n";

    public static final String ECH_0252 = delivery("0252/2", INFORMATION + RESULTS);

    static final String NORTH_0110 =
            byCircle("N", "North", 2, "N1", 300, 100) + byCircle("N", "North", 2, "N2", 220, 210);
    static final String SOUTH_0110 = byCircle("S", "South", 1, "S1", 180, 70);
    static final String ECH_0110 = ech0110(NORTH_0110 + SOUTH_0110);

    public static final String ONE_GOV = """
            compound_title_de_CH,compound_mandates,election_title_de_CH,election_date,election_type,election_mandates,\
            election_status,entity_name,entity_id,entity_counted,entity_accounted_votes,list_name,list_id,\
            list_number_of_mandates,list_votes,list_connection,candidate_family_name,candidate_first_name,candidate_id,\
            candidate_elected,candidate_year_of_birth,candidate_votes
            Lakeside,3,North,2026-03-08,proporz,2,final,N1,1,True,400,Alder,1,1,300,,Two,Kim,102,False,1970,10
            Lakeside,3,North,2026-03-08,proporz,2,final,N1,1,True,400,Alder,1,1,300,,One,Kim,101,True,1970,20
            Lakeside,3,North,2026-03-08,proporz,2,final,N1,1,True,400,Birch,2,1,100,,Three,Kim,201,True,1970,30
            Lakeside,3,North,2026-03-08,proporz,2,final,N2,2,TRUE,430,Alder,1,1,220,,Two,Kim,102,False,1970,11
            Lakeside,3,North,2026-03-08,proporz,2,final,N2,2,TRUE,430,Alder,1,1,220,,One,Kim,101,True,1970,21
            Lakeside,3,North,2026-03-08,proporz,2,final,N2,2,TRUE,430,Birch,2,1,210,,Three,Kim,201,True,1970,31
            Lakeside,3,Election in South,2026-03-08,proporz,1,final,South,3,True,250,Alder,1,1,180,,Four,Kim,101,True,1970,9
            Lakeside,3,Election in South,2026-03-08,proporz,1,final,South,3,True,250,Birch,2,0,70,,Five,Kim,201,False,1970,8
            """;

    public static final String BAZI = """
            =TITLE= Lakeside, 2026-03-08
            =METHOD= DivStd
            =INPUT= Party, Votes, ---
            =DISTRICTOPTION= NZZ
            =DISTRICT= North
            =SEATS= 2
            =DATA=
            "Alder" 520
            Birch 310
            =DISTRICT= South
            =SEATS= 1
            =DATA=
            Alder 180
            Birch 70
            =END=
            """;

    static final String TABLE = "district,seats,Alder,Birch\nNorth,2,520,310\nSouth,1,180,70\n";
    static final String MEANT = "North 2 {Alder=520, Birch=310}; South 1 {Alder=180, Birch=70}";

    private Exports() {}

    static String delivery(String standard, String content) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<delivery xmlns=\"http://www.ech.ch/xmlns/eCH-" + standard
                + "\">\n" + HEADER + content + "</delivery>\n";
    }

    static String ech0110(String circles) {
        return delivery(
                "0110/4",
                "<resultDelivery><contestInformation><contestDate>2026-03-08</contestDate></contestInformation>\n"
                        + circles + "</resultDelivery>\n");
    }

    private static String tag(String name, Object... content) {
        return Stream.of(content)
                .map(String::valueOf)
                .collect(Collectors.joining("", "<" + name + ">", "</" + name + ">"));
    }

    private static String described(String name, String brief, String full) {
        return tag(name, tag(name + "Info", tag("language", "de"), tag(name + "Short", brief), tag(name, full)));
    }

    private static String election(String id, String name, int seats) {
        return tag(
                "election",
                tag("electionIdentification", id),
                tag("typeOfElection", 1),
                described("electionDescription", name, "Lakeside, " + name),
                tag("numberOfMandates", seats));
    }

    private static String list(String id, String number, String name) {
        return tag("listIdentification", id)
                + tag("listIndentureNumber", number)
                + described("listDescription", name, name + " Party");
    }

    private static String person(String id) {
        return tag("candidateIdentification", id)
                + tag("familyName", id)
                + tag("callName", "Kim")
                + tag("dateOfBirth", "1970-01-01")
                + tag("dwellingAddress", tag("street", "Lakeview"));
    }

    private static String position(int place, String id) {
        return tag("candidatePosition", tag("positionOnList", place), tag("candidateIdentification", id));
    }

    private static String group(String id, String name, int seats, String... circles) {
        var information = tag(
                "electionInformation",
                election(id, name, seats),
                tag("referencedElectionAssociationId", "P"),
                tag("candidate", person(id + "a")),
                tag("candidate", person(id + "b")),
                tag("candidate", person(id + "c")),
                "\n",
                tag(
                        "list",
                        list(id + "1", "01", "Alder"),
                        position(3, id + "a"),
                        position(1, id + "b"),
                        position(2, id + "b")),
                tag("list", list(id + "2", "02", "Birch"), position(1, id + "c")),
                tag("list", list(id + "99", "99", "Blank"), tag("isEmptyList", true)));
        return tag(
                        "electionGroupInfo",
                        tag(
                                "electionGroup",
                                tag("domainOfInfluence", tag("domainOfInfluenceName", "Canton")),
                                information),
                        Stream.of(circles)
                                .map(circle -> tag("countingCircle", tag("countingCircleId", circle)))
                                .collect(Collectors.joining()))
                + "\n";
    }

    private static String candidate(String id, int votes) {
        return tag(
                "candidateResults",
                tag("candidateIdentification", id),
                tag("countOfVotesFromChangedBallots", 1),
                tag("countOfVotesFromUnchangedBallots", votes - 1),
                tag("candidateListResultsInfo", tag("countOfVotesFromChangedBallots", 999)));
    }

    private static String listResults(String id, int votes, String... candidates) {
        return tag(
                        "listResults",
                        tag("listIdentification", id),
                        tag("countOfCandidateVotes", 50),
                        tag("countOfAdditionalVotes", votes - 50),
                        String.join("", candidates))
                + "\n";
    }

    static String circle(String district, String id, int alder, int birch) {
        var lists = listResults(district + "1", alder, candidate(district + "a", 20), candidate(district + "b", 30))
                + listResults(district + "2", birch, candidate(district + "c", 50));
        return tag(
                "countingCircleResult",
                tag("countingCircle", tag("countingCircleId", id)),
                tag(
                        "resultData",
                        tag("countOfVotersInformation", tag("countOfVotersTotal", 1000)),
                        tag("isFullyCounted", true),
                        tag("countOfReceivedBallots", 400),
                        tag("electionResult", tag("proportionalElection", lists))));
    }

    private static String result(String id, String circles, int alder, int birch) {
        var seats = tag("list", tag("listIdentification", id + "1"), tag("countOfSeatsGained", alder))
                + tag("list", tag("listIdentification", id + "2"), tag("countOfSeatsGained", birch));
        return tag(
                        "electionGroupResult",
                        tag(
                                "electionResult",
                                tag("electionIdentification", id),
                                circles,
                                tag("elected", tag("proportionalElection", seats))))
                + "\n";
    }

    static String byCircle(String district, String name, int seats, String id, int alder, int birch) {
        var counts = tag(
                "proportionalElection",
                tag("list", tag("listInformation", list(district + "1", "01", "Alder")), total(alder)),
                tag("list", tag("listInformation", list(district + "2", "02", "Birch")), total(birch)),
                tag("list", tag("listInformation", list(district + "99", "99", "Blank")), total(0)),
                placed(district + "a", "01.02", 20),
                placed(district + "b", "01.01", 30));
        return tag(
                        "countingCircleResults",
                        tag("countingCircle", tag("countingCircleId", id)),
                        tag(
                                "electionGroupResults",
                                tag("electionResults", election(district, name, seats), "\n", counts)))
                + "\n";
    }

    private static String total(int votes) {
        return tag("countOfPartyVotes", tag("total", votes), tag("subTotalInfo", tag("total", 7)));
    }

    private static String placed(String id, String reference, int votes) {
        return tag(
                "candidate",
                tag("candidateInformation", person(id), tag("candidateReference", reference)),
                tag("countOfVotesTotal", votes));
    }
}
