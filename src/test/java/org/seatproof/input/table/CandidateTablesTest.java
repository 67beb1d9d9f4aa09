package org.seatproof.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.table.Saved.refusal;
import static org.seatproof.input.table.Saved.utf8;
import static org.seatproof.input.table.Saved.value;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.base.Reading;

class CandidateTablesTest {
    private static Reading<List<String>> read(String rows) {
        return Saved.readCandidates(utf8(rows.replace('|', '\n')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "district,party,candidate,votes|Enge,SP,Kim A,30|Enge,Grüne,Kim C,5|Enge,SP,Kim B,40",
                "Wahlkreis;Liste;Name;Vorname;Stimmen|Enge;SP;A;Kim;30|Enge;SP;B;Kim;40|Enge;Grüne;C;Kim;5",
                "Circondario,Lista,Cognome,Nome,Voti|Enge,SP,A,Kim,30|Enge,SP,B,Kim,40|Enge,Grüne,C,Kim,5",
                "district,party,name,votes,position|Enge,SP,Kim B,40,01.10|Enge,SP,Kim A,30,01.09|Enge,Grüne,Kim C,5,1",
                "district,party,name,votes|Enge,SP,Kim A,30|Enge,SP,Kim B,40|Enge,SP,Zusatzstimmen,9|Enge,SP,Total,79"
                        + "|Enge,Grüne,Kim C,5|Enge,,Leere Stimmen,6|Total,,,90",
                "district,commune,party,name,votes|Enge,X,SP,Kim A,10|Enge,X,SP,Kim B,40|Enge,Y,SP,Kim A,20"
                        + "|Enge,Y,Grüne,Kim C,5"
            })
    void candidatesComeListByListInBallotOrder(String table) {
        assertThat(value(read(table))).containsExactly("SP Kim A 30", "SP Kim B 40", "Grüne Kim C 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
                    district,party,name,votes|Enge,SP,Kim,3|Enge,SP,Kim,4 > is on this list twice
                    district,party,name,votes|Enge,SP,Kim,x > is not a number
                    district,party,name,votes|Enge,SP,,3 > names no candidate
                    district,party,name,votes|Enge,SPP,Kim,3 > there is no party
                    district,party,name,votes|Enge,SP,Muster, Kim,3 > more fields
                    district,party,name,votes|Enge,SP,Kim,3|Enge,SP,Total,4 > the total 4
                    district,party,name,votes,pos|Enge,SP,A,3,1|Enge,SP,B,4,1 > position 1
                    district,party,votes|Enge,SP,3 > no column is headed
                    """)
    void aFaultIsRefusedByName(String table, String cause) {
        assertThat(refusal(read(table))).contains(cause);
    }
}
